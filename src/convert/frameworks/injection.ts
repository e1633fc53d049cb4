import type { Framework } from './framework.js';

export const INJECTION: Framework = {
  packages: ['javax.', 'jakarta.', 'com.google.inject.', 'dagger.'],
  injects: ['Inject', 'Resource', 'PersistenceContext'],
  setsUp: ['PostConstruct'],
  proxies: ['Transactional', 'ApplicationScoped', 'RequestScoped'],
};
