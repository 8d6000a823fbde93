export function sameItems(now: readonly unknown[], before: readonly unknown[]): boolean {
  if (now.length !== before.length) return false;
  for (let index = 0; index < now.length; index++) {
    if (now[index] !== before[index] && !Object.is(now[index], before[index])) return false;
  }
  return true;
}
