import type { Framework } from '../framework.js';

/** `@Inject` and the containers that read it: Dagger, Guice and CDI. */
export const INJECTION: Framework = {
  packages: ['javax.', 'jakarta.', 'com.google.inject.', 'dagger.'],
  injects: ['Inject', 'Resource', 'PersistenceContext', 'PersistenceUnit', 'EJB'],
  matchesExactly: ['Inject', 'Provides', 'Binds', 'BindsInstance', 'AssistedInject', 'Produces'],
  setsUp: ['PostConstruct'],
  proxies: ['Transactional', 'ApplicationScoped', 'RequestScoped', 'SessionScoped', 'Stateless'],
  arrayElements: { dependencies: /./, includes: /./, modules: /./, subcomponents: /./ },
  untargeted: ['Named'],
  omissions: [{ annotations: ['Inject'], argument: 'optional', value: /^true$/ }],
};
