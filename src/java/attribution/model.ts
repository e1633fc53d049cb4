import type { ClassSource } from '../classfile/class-info.js';
import { ClassTable } from '../model/class-table.js';
import { Hierarchy } from '../model/hierarchy.js';
import { Members } from '../model/members.js';
import { Relations } from '../model/relations.js';
import { Trail } from './inference/trail.js';

/** The state that all units of a program share. */
export class Model {
  readonly table: ClassTable;
  readonly hierarchy: Hierarchy;
  readonly relations: Relations;
  readonly members: Members;
  readonly trail = new Trail();
  /** How many `extends` clauses are being resolved. Meanwhile, inherited names may be missed. */
  openHeaders = 0;
  /** Where attribution last was, for the report of an internal error. */
  offset = 0;

  constructor(classes: ClassSource) {
    this.table = new ClassTable(classes);
    this.hierarchy = new Hierarchy(this.table);
    this.relations = new Relations(this.hierarchy);
    this.members = new Members(this.hierarchy);
  }
}
