import type { Framework } from './framework.js';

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
