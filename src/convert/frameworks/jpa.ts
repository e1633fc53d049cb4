import type { Framework } from './framework.js';

const ENTITIES = ['Entity', 'MappedSuperclass', 'Embeddable'];

export const JPA: Framework = {
  packages: ['javax.persistence.', 'jakarta.persistence.'],
  proxies: ENTITIES,
  binds: ENTITIES,
};
