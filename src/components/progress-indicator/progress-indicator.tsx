import { Component, Element, Method, Prop, State, h, type VNode } from '@stencil/core';
import { validOr } from '../../utils/elements/attributes/valid-attribute';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { text } from '../../utils/elements/text';
import { DOTS } from './dots';
import { combineJobs, type ProgressJob } from './jobs';

/** Sums of fractions often end a hair above 1. */
const MOST_VALUE = 1.001;

/**
 * The thin bar at the top of a phone screen, with a caption below. Any number of jobs can share it.
 *
 * @part bar - The strip that holds the dots or the fill.
 * @part dot - Each of the five dots, while progress is unknown.
 * @part fill - The finished share of the bar, while progress is known.
 * @part caption - The text below the bar.
 */
@Component({ tag: 'phone-progress-indicator', styleUrl: 'progress-indicator.css', shadow: true })
export class PhoneProgressIndicator {
  @Element() host!: HTMLPhoneProgressIndicatorElement;

  /** Shows the bar with `text` and `value`, as one job ahead of any that `show()` or `track()` add. */
  @Prop({ reflect: true }) active: boolean = false;

  /** The caption while `active`. */
  @Prop() text?: string;

  /** Progress from 0 to 1 while `active`. Without it the dots run. */
  @Prop() value?: number;

  /** The accessible name when there is no caption. */
  @Prop() label: string = 'loading';

  /** What joins the captions of several jobs. */
  @Prop() separator: string = ', ';

  @State() jobs: Map<string | number | symbol, ProgressJob> = new Map();

  /** Begins a job, or updates the given fields of a running one, which keeps its place. */
  @Method()
  async show(id: string | number | symbol, job?: ProgressJob): Promise<void> {
    this.jobs = new Map(this.jobs).set(id, { ...this.jobs.get(id), ...job });
  }

  /** Ends a job. An unknown id does nothing. */
  @Method()
  async hide(id: string | number | symbol): Promise<void> {
    if (this.jobs.delete(id)) this.jobs = new Map(this.jobs);
  }

  /** Shows a job while a promise is pending, and passes its result or rejection through. */
  @Method()
  async track<T>(promise: PromiseLike<T>, text?: string): Promise<T> {
    const id = Symbol();
    void this.show(id, { text });
    try {
      return await promise;
    } finally {
      void this.hide(id);
    }
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
  }

  private checked(job: ProgressJob): ProgressJob {
    const { value } = job;
    const inRange = Number(value) >= 0 && Number(value) < MOST_VALUE;
    const share = validOr(this.host, 'value', value, inRange, 'a number from 0 to 1', undefined);
    return { text: job.text, value: share === undefined ? undefined : Math.min(share, 1) };
  }

  render(): VNode {
    const jobs = [...(this.active ? [this] : []), ...this.jobs.values()].map((job) => this.checked(job));
    const { text: caption, value } = combineJobs(jobs, this.separator ?? ', ');
    const known = value != null;
    return (
      <div>
        <div
          part="bar"
          class={{ known, idle: !jobs.length }}
          role="progressbar"
          aria-label={caption || this.label || 'loading'}
          aria-valuenow={known ? Math.round(value * 100) : undefined}
        >
          {known ? (
            <div key="fill" part="fill" style={{ transform: `scaleX(${value})` }} />
          ) : (
            jobs.length > 0 && Array.from({ length: DOTS }, (_, i) => <div part="dot" style={{ '--_n': `${i}` }} />)
          )}
        </div>
        <div part="caption" role="status">
          <span dir="auto" {...text(caption)} />
        </div>
      </div>
    );
  }
}
