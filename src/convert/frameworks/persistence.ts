import type { Framework } from './framework.js';

const ENTITIES = ['Entity', 'MappedSuperclass', 'Embeddable'];

export const JPA: Framework = {
  packages: ['javax.persistence.', 'jakarta.persistence.'],
  proxies: ENTITIES,
  binds: ENTITIES,
};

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
