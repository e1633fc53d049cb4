import type { Framework } from '../framework.js';
import { within } from './patterns.js';

export const JACKSON: Framework = {
  packages: ['com.fasterxml.jackson.', 'tools.jackson.'],
  describes: {
    annotations: within('(com.fasterxml|tools).jackson io.swagger'),
    supertypes: within('(com.fasterxml|tools).jackson'),
    calls: within('(com.fasterxml|tools).jackson'),
  },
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
    reads:
      /^(read(Values?|ValueAs|TreeAsValue)|readerFor\w*|forType|construct\w*Type|convertValue|treeToValue|updateValue|registerSubtypes)$/,
    writes:
      /^(writeValues?(As\w+)?|write(Object|POJO)\w*|(put|add)POJO|writerFor|valueToTree|convertValue)$/,
  },
  componentTargets: ['param', 'get'],
  readsGetters: true,
  typeTokens: ['TypeReference'],
};

export const JSON_PROPERTY = 'com.fasterxml.jackson.annotation.JsonProperty';
export const KOTLIN_MODULES = ['com.fasterxml', 'tools'].map(
  (root) => `${root}.jackson.module.kotlin.KotlinModule`,
);
