import type { Framework } from '../framework.js';
import { within } from './patterns.js';

export const JPA: Framework = {
  packages: ['javax.persistence.', 'jakarta.persistence.'],
  describes: {
    annotations: within('(javax|jakarta).persistence org.hibernate.annotations'),
    supertypes: within('(javax|jakarta).persistence'),
    calls: within('(javax|jakarta).persistence org.hibernate'),
  },
  trustedResults: /^(merge|getReference|unwrap)$/,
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
