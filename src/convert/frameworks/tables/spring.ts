import type { Framework } from '../framework.js';
import { within } from './patterns.js';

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

/** `many` is the type in which it returns several entities. */
const repository = (name: string, many: string): string => `
  interface ${name}<T, ID>
    findById(ID): java.util.Optional<T>; findAll(): ${many}<T>; findAllById(Iterable<ID>): ${many}<T>
    existsById(ID): boolean; count(): long; <S : T> save(S): S; delete(T); deleteById(ID)`;

/** Overrides whose parameters Spring declares non-null. */
const GIVEN_VALUES = [
  'addArgumentResolvers',
  'addCorsMappings',
  'addFormatters',
  'addInterceptors',
  'addResourceHandlers',
  'addViewControllers',
  'convert',
  'doFilterInternal',
  'loadUserByUsername',
  'onApplicationEvent',
  'parse',
  'preHandle',
  'print',
  'setApplicationContext',
  'supports',
  'supportsParameter',
  'validate',
];

export const SPRING: Framework = {
  packages: ['org.springframework.', 'org.aspectj.'],
  inert: within('org.springframework.(util.(Assert|*Map|(String|Object|Collection)Utils)|lang)'),
  describes: {
    annotations: within(`
      org.springframework.(beans|cache|context.annotation|core.annotation|data|format|retry)
      org.springframework.(scheduling|security|stereotype|test|transaction|validation)
      org.springframework.boot.(SpringBoot*|autoconfigure|context|*.autoconfigure|test|web)
      org.springframework.(context.event.EventListener|web.(bind|context|servlet.config))
      org.springframework.*.(Enable*|*.Enable*|*.*.Enable*)
      org.aspectj.lang.annotation.(After|Around|Before|Pointcut)
    `),
    supertypes: within('org.springframework'),
    calls: within(`
      org.springframework.(aot|beans.factory|boot|cache|context|core|data|http|mock|security|test)
      org.springframework.(transaction|ui|validation|web)
    `),
  },
  trustedResults: /^(getBean|getRequired\w+)$/,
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
    names: /^(setField|findField|findMethod|invokeMethod)$/,
    reads:
      /^((get|post|patch)For(Object|Entity)|exchange|bodyTo(Mono|Flux)|toEntity\w*|body|bind|expectBody\w*)$/,
    writes:
      /^((post|patch)For(Object|Entity)|bodyValue|convertAndSend|addAttribute|addFlashAttribute|addObject|addAllAttributes|ok|body)$/,
  },
  readsGetters: true,
  typeTokens: ['ParameterizedTypeReference'],
  overrides: Object.fromEntries(GIVEN_VALUES.map((name) => [name, []])),
  varargs: ['SpringApplication.run'],
  arrayElements: {
    ...Object.fromEntries(
      ['path', 'method', 'params', 'headers', 'consumes', 'produces'].map((name) => [
        name,
        /Mapping$/,
      ]),
    ),
    value: /Mapping$|^(Cache\w+|ExceptionHandler|Import|Profile|ComponentScan|CrossOrigin)$/,
    name: /^(Bean|ConditionalOnProperty)$/,
    basePackages: /./,
    cacheNames: /./,
    classes: /./,
    controllers: /./,
    exclude: /./,
    locations: /./,
    noRollbackFor: /./,
    origins: /./,
    properties: /./,
    rollbackFor: /./,
    scanBasePackages: /./,
    attributePaths: /./,
  },
  sketches: `
    package org.springframework.data.repository
    ${repository('CrudRepository', 'Iterable')}
    ${repository('ListCrudRepository', 'java.util.List')}
    package org.springframework.data.jpa.repository
    ${repository('JpaRepository', 'java.util.List')}
      getReferenceById(ID): T; <S : T> saveAndFlush(S): S
  `,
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

/** Spring Data declares their type parameters, and the parameters of those types, non-null. */
export const REPOSITORY_CLASSES = [
  'repository.Repository',
  'repository.CrudRepository',
  'repository.ListCrudRepository',
  'repository.PagingAndSortingRepository',
  'jpa.repository.JpaRepository',
  'mongodb.repository.MongoRepository',
].map((name) => `org.springframework.data.${name}`);
