import { languageOf } from '../../utils/language/language';
import { consume } from '../../utils/events/keys';
import type { HideReason } from '../../utils/layers/types';
import { Column } from './column';
import { Draft } from './draft';
import { Keyboard } from './keyboard';
import type { Kind } from './kind';
import { allowedNear, type Limits } from './limits';
import { wheelCounter } from './pointer';
import { Presenter } from './presenter';
import type { PickerHost } from './types';

/** What a page asks of its picker. */
export interface PageOwner {
  host: PickerHost;
  kind: Kind;
  /** The picker's value, unless it is empty. */
  readonly current: number | undefined;
  readonly limits: Limits;
  redraw(): void;
  /** Closes the page, and commits `value` if there is one. */
  close(reason: HideReason, value?: string): void;
}

let openings = 0;

/** One opening of a picker: its draft, its columns and which of them is active. */
export class Page {
  /** A dialog element serves once, so each opening has a key of its own. */
  readonly id = `page${openings++}`;
  readonly countWheel = wheelCounter();
  readonly presenter: Presenter;
  locale?: string;
  draft!: Draft;
  /** In the order of the language. */
  columns: Column[] = [];
  active!: Column;

  private keyboard: Keyboard = new Keyboard(this);
  /** What the columns were made for. */
  private basis?: { current?: number; setting: string };

  /** @param signal Aborts on closing, which is before the page has left the screen. */
  constructor(
    readonly owner: PageOwner,
    readonly signal: AbortSignal,
  ) {
    this.presenter = new Presenter(
      signal,
      (reason) => owner.close(reason),
      () => owner.redraw(),
    );
    this.follow();
  }

  /** It does not follow what the page itself commits, so that the bar stays as it is while the page leaves. */
  get canClear(): boolean {
    return !this.owner.host.required && this.basis?.current !== undefined;
  }

  /** Takes in a new value, limit or language. The draft outlasts all but a new value. */
  follow(): void {
    const { owner, basis } = this;
    const { host, kind, current, limits } = owner;
    const locale = languageOf(host);
    const setting = JSON.stringify([limits, locale]);
    const keepsDraft = basis !== undefined && basis.current === current;
    if (keepsDraft && basis.setting === setting) return;

    const start = keepsDraft ? this.draft.value : allowedNear(limits, current ?? kind.now());
    const layout = kind.layout(limits, start, locale);
    const activeName = basis && this.active.unit.name;
    const positions = new Map(this.columns.map(({ unit, rest }) => [unit.name, rest]));
    this.basis = { current, setting };
    this.locale = locale;
    this.draft = new Draft(layout, limits, start);
    this.columns = layout.order
      .flatMap((name) => layout.units.filter((unit) => unit.name === name))
      .map((unit) => new Column(unit, this.draft, () => owner.redraw(), positions.get(unit.name)));
    this.active = this.columns.find(({ unit }) => unit.name === activeName) ?? this.columns[0];
  }

  activate(column: Column = this.active): void {
    this.active = column;
    this.keyboard.forget();
    this.presenter.focus(column);
    this.owner.redraw();
  }

  /** Goes on to the next column, if there is one. */
  advance(): void {
    this.activate(this.columns[this.columns.indexOf(this.active) + 1]);
  }

  /** @param side 1 for the column to the right on the screen, or -1 for that to the left. */
  activateBeside(side: number): void {
    const leftOf = ({ strip }: Column): number => strip?.getBoundingClientRect().left ?? 0;
    const row = [...this.columns].sort((a, b) => leftOf(a) - leftOf(b));
    this.activate(row[row.indexOf(this.active) + side]);
  }

  onKey(event: KeyboardEvent): void {
    if (this.keyboard.press(event)) consume(event);
  }

  done(): void {
    const { owner, draft } = this;
    const { current } = owner;
    if (!draft.isInRange) return this.presenter.refuse();
    // The value stays as it was written, with any seconds that are nought and any fraction.
    const isSame = current !== undefined && draft.shows(current) && allowedNear(draft.limits, current) === current;
    owner.close('choice', isSame ? undefined : draft.layout.serialize(draft.value));
  }
}
