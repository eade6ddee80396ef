import { canChoose } from '../../../utils/collection/listing';
import type { ListRows } from '../contents';

/** Works out what each way of selecting comes to. The values themselves are the element's. */
export class Selection {
  /** Where a range starts, and what was selected apart from it. */
  private origin?: { value: string; others: string[] };

  constructor(
    private rows: () => ListRows,
    private current: () => ReadonlySet<string>,
    private commit: (values: string[]) => void,
  ) {}

  toggle(row: number): void {
    this.set(row, !this.current().has(this.rows()[row]?.value ?? ''));
  }

  set(row: number, isSelected: boolean): void {
    const entry = this.rows()[row];
    if (!canChoose(entry)) return;
    const others = [...this.current()].filter((value) => value !== entry.value);
    this.origin = { value: entry.value, others };
    this.change(isSelected ? [...others, entry.value] : others);
  }

  /** Selects from the row that was last ticked, or else from `from`, as far as `row`, in place of the last such range. */
  extend(from: number, row: number): void {
    const rows = this.rows();
    const current = this.current();
    const { origin } = this;
    const known = origin && current.has(origin.value) ? rows.findIndex((entry) => entry?.value === origin.value) : -1;
    const start = known < 0 ? from : known;
    const others = origin && known >= 0 ? origin.others.filter((value) => current.has(value)) : [...current];
    this.origin = { value: rows[start]?.value ?? '', others };
    this.change(others.concat(choicesIn(rows.slice(Math.min(start, row), Math.max(start, row) + 1))));
  }

  all(): void {
    this.change([...this.current(), ...choicesIn(this.rows())]);
  }

  /** Commits them in the order of the rows. Any that have no row come last. */
  private change(values: string[]): void {
    const current = this.current();
    const left = new Set(values);
    if (left.size === current.size && values.every((value) => current.has(value))) return;
    const shown = this.rows().filter((entry) => entry && left.delete(entry.value));
    this.commit([...shown.map((entry) => entry!.value), ...left]);
  }
}

const choicesIn = (rows: ListRows): string[] => rows.filter(canChoose).map((entry) => entry!.value);
