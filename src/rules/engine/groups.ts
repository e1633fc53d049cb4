/** Most groups are this small, and a search through them is quicker than a set. */
const MAX_LIST_LENGTH = 12;

const NONE: readonly never[] = [];

interface Group<Value> {
  /** Replaced on a change, since callers keep it. Absent while only `members` is up to date. */
  list: readonly Value[] | undefined;
  /** Only once the group has grown large. */
  members: Set<Value> | undefined;
}

/** Sets of values by key, in the order of their adding. */
export class Groups<Key, Value> {
  private readonly groups = new Map<Key, Group<Value>>();

  set(key: Key, value: Value, isPresent: boolean): void {
    const group = this.groups.get(key);
    if (!group) {
      if (isPresent) this.groups.set(key, { list: [value], members: undefined });
      return;
    }
    const { list } = group;
    if (list && !group.members && list.length < MAX_LIST_LENGTH) {
      const at = list.indexOf(value);
      if (isPresent && at < 0) group.list = list.toSpliced(list.length, 0, value);
      else if (!isPresent && at >= 0) group.list = list.toSpliced(at, 1);
      return;
    }
    group.members ??= new Set(list);
    if (isPresent) group.members.add(value);
    else group.members.delete(value);
    group.list = undefined;
  }

  get(key: Key | undefined): readonly Value[] {
    const group = key === undefined ? undefined : this.groups.get(key);
    return group ? (group.list ??= [...(group.members ?? NONE)]) : NONE;
  }
}
