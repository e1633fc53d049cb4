import type { Framework } from '../framework.js';

export const JPA: Framework = {
  packages: ['javax.persistence.', 'jakarta.persistence.'],
  proxies: ['Entity', 'MappedSuperclass', 'Embeddable'],
  binds: ['Entity', 'MappedSuperclass', 'Embeddable'],
  arrayElements: {
    cascade: /./,
    columnNames: /./,
    indexes: /./,
    inverseJoinColumns: /./,
    joinColumns: /./,
    uniqueConstraints: /./,
  },
  persists: ['Entity', 'MappedSuperclass', 'Embeddable'],
};
