/** Appends `item`, and forgets the oldest tenth once there are more than `most`. */
export function keepLatest<Item>(items: Item[], item: Item, most: number): void {
  if (items.push(item) > most) items.splice(0, Math.ceil(most / 10));
}
