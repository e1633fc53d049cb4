import type { Framework } from '../framework.js';

export const JACKSON: Framework = {
  packages: ['com.fasterxml.jackson.', 'tools.jackson.'],
  binds: [
    'JsonAlias',
    'JsonAutoDetect',
    'JsonCreator',
    'JsonDeserialize',
    'JsonFormat',
    'JsonIgnore',
    'JsonIgnoreProperties',
    'JsonInclude',
    'JsonNaming',
    'JsonPOJOBuilder',
    'JsonProperty',
    'JsonPropertyOrder',
    'JsonSerialize',
    'JsonSetter',
    'JsonTypeInfo',
    'JsonTypeName',
  ],
  passesNull: ['JsonProperty', 'JsonSetter'],
  creates: ['JsonCreator'],
  calls: {
    reads: /^(readValues?|readerFor|convertValue|treeToValue)$/,
    writes: /^(writeValue(As\w+)?|valueToTree|convertValue)$/,
  },
  componentTargets: ['param', 'get'],
  readsGetters: true,
  typeTokens: ['TypeReference'],
};

export const JSON_PROPERTY = 'com.fasterxml.jackson.annotation.JsonProperty';
export const KOTLIN_MODULES = ['com.fasterxml', 'tools'].map(
  (root) => `${root}.jackson.module.kotlin.KotlinModule`,
);
