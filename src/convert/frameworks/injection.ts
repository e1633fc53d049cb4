import type { Framework } from './framework.js';

export const INJECTION: Framework = {
  packages: ['javax.', 'jakarta.', 'com.google.inject.', 'dagger.'],
  injects: ['Inject', 'Resource', 'PersistenceContext'],
  setsUp: ['PostConstruct'],
  proxies: ['Transactional', 'ApplicationScoped', 'RequestScoped'],
};

export const SPRING: Framework = {
  packages: ['org.springframework.'],
  injects: ['Autowired', 'Value', 'LocalServerPort'],
  proxies: [
    'Configuration',
    'SpringBootApplication',
    'TestConfiguration',
    'Repository',
    'Transactional',
    'Async',
    'Cacheable',
    'CacheEvict',
    'CachePut',
    'Validated',
    'PreAuthorize',
  ],
  binds: ['ConfigurationProperties'],
  passesNull: ['RequestParam', 'RequestHeader', 'CookieValue', 'PathVariable', 'ModelAttribute'],
};
