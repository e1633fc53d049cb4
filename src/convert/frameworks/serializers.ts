import type { Framework } from './framework.js';

export const SERIALIZERS: Framework = {
  packages: [
    'com.fasterxml.jackson.',
    'tools.jackson.',
    'com.google.gson.',
    'javax.xml.bind.',
    'jakarta.xml.bind.',
  ],
  binds: [
    'JsonProperty',
    'JsonIgnoreProperties',
    'JsonInclude',
    'JsonAutoDetect',
    'SerializedName',
    'Expose',
    'XmlRootElement',
    'XmlElement',
  ],
  passesNull: ['JsonProperty', 'JsonCreator'],
};
