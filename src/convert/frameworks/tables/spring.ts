import type { Framework } from '../framework.js';

const FROM_REQUEST = [
  'RequestParam',
  'RequestHeader',
  'RequestBody',
  'RequestPart',
  'RequestAttribute',
  'SessionAttribute',
  'CookieValue',
  'PathVariable',
];
const MAPPINGS = ['Request', 'Get', 'Post', 'Put', 'Patch', 'Delete'].map(
  (verb) => `${verb}Mapping`,
);

export const SPRING: Framework = {
  packages: ['org.springframework.', 'org.aspectj.'],
  injects: ['Autowired', 'Value', 'LocalServerPort'],
  proxies: [
    'Async',
    'CacheEvict',
    'CachePut',
    'Cacheable',
    'Caching',
    'Configuration',
    'Lazy',
    'Lookup',
    'PostAuthorize',
    'PreAuthorize',
    'RefreshScope',
    'Repository',
    'RequestScope',
    'Retryable',
    'Scope',
    'Secured',
    'SessionScope',
    'SpringBootApplication',
    'SpringBootConfiguration',
    'TestConfiguration',
    'Transactional',
    'Validated',
  ],
  manages: ['Component', 'Service', 'Controller', 'RestController', 'Bean'],
  advises: ['Aspect'],
  binds: ['ConfigurationProperties', 'Document', 'Table', 'RedisHash'],
  handles: [...MAPPINGS, 'ModelAttribute'],
  responds: ['RestController', 'RestControllerAdvice', 'ResponseBody'],
  supplies: [...FROM_REQUEST, 'ModelAttribute'],
  fills: ['RequestBody', 'RequestPart', 'ModelAttribute', 'Payload'],
  passesNull: ['AuthenticationPrincipal'],
  omissions: [
    { annotations: FROM_REQUEST, argument: 'required', value: /^false$/, unless: 'defaultValue' },
    { annotations: FROM_REQUEST, argument: 'defaultValue', value: /^$/ },
    { annotations: ['Autowired'], argument: 'required', value: /^false$/ },
    { annotations: ['Value'], argument: 'value', value: /#\{.*null|:\}$/ },
  ],
  plainValues:
    /^(String|Boolean|Integer|Long|Short|Double|Float|Big\w+|UUID|Date|Local(Date|Time)+|Instant|Principal|Authentication|MultipartFile)$/,
  calls: {
    reads: /^((get|post|patch)For(Object|Entity)|exchange|bodyTo(Mono|Flux)|toEntity)$/,
    writes: /^((post|patch)For(Object|Entity)|bodyValue|convertAndSend)$/,
  },
  typeTokens: ['ParameterizedTypeReference'],
  repositories: /Repository$/,
};

/** The annotations that the `spring` preset of Kotlin's all-open plugin stands for. */
export const ALL_OPEN_PRESET = [
  'Async',
  'Cacheable',
  'Component',
  'Configuration',
  'Controller',
  'ControllerAdvice',
  'Repository',
  'RestController',
  'RestControllerAdvice',
  'Service',
  'SpringBootApplication',
  'SpringBootConfiguration',
  'SpringBootTest',
  'TestConfiguration',
  'Transactional',
  'Validated',
];
