/** What every model has. */
export interface Entity {
  id: string;
}
