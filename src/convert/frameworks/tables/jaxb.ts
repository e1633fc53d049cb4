import type { Framework } from '../framework.js';

export const JAXB: Framework = {
  packages: ['javax.xml.bind.', 'jakarta.xml.bind.'],
  binds: ['XmlRootElement', 'XmlElement', 'XmlAttribute', 'XmlType', 'XmlAccessorType'],
};
