import type { Framework } from '../framework.js';
import { within } from './patterns.js';

/** `@Inject` and the containers that read it: Dagger, Guice and CDI. */
export const INJECTION: Framework = {
  packages: ['javax.', 'jakarta.', 'com.google.inject.', 'dagger.'],
  describes: {
    annotations: within(`
      (javax|jakarta).inject (javax|jakarta).annotation.(PreDestroy|Priority|security) dagger
      com.google.inject.(Singleton|BindingAnnotation|ImplementedBy|name|assistedinject)
    `),
    supertypes: within(`
      (javax|jakarta).inject dagger com.google.inject.(*Module|Provider|TypeLiteral)
      (javax|jakarta).servlet
    `),
    calls: within('dagger com.google.inject'),
  },
  trustedResults: /^getInstance$/,
  injects: ['Inject', 'Resource', 'PersistenceContext', 'PersistenceUnit', 'EJB'],
  matchesExactly: ['Inject', 'Provides', 'Binds', 'BindsInstance', 'AssistedInject', 'Produces'],
  setsUp: ['PostConstruct'],
  proxies: ['Transactional', 'ApplicationScoped', 'RequestScoped', 'SessionScoped', 'Stateless'],
  arrayElements: { dependencies: /./, includes: /./, modules: /./, subcomponents: /./ },
  untargeted: ['Named'],
  omissions: [{ annotations: ['Inject'], argument: 'optional', value: /^true$/ }],
};
