/** One row of the table that `npm run bench` prints. */
export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly holds: boolean;
}
