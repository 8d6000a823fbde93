import angular from 'angular';
import joinery from 'ng-joinery';

interface Zone {
  id: string;
  label: string;
  children: Zone[];
}

class ZonesController {
  zones: Zone[] = [];

  private readonly now = new Date();
  private readonly times = new Map<string, string>();

  constructor() {
    for (const name of Intl.supportedValuesOf('timeZone')) {
      let siblings = this.zones;
      name.split('/').forEach((part, depth, parts) => {
        const id = parts.slice(0, depth + 1).join('/');
        const zone = siblings.find((sibling) => sibling.id === id) ?? {
          id,
          label: part.replace(/_/g, ' '),
          children: [],
        };
        if (!siblings.includes(zone)) siblings.push(zone);
        siblings = zone.children;
      });
    }
  }

  /** Asked only for the rows on screen, and remembered because formatting is slow. */
  timeIn(timeZone: string) {
    const time =
      this.times.get(timeZone) ?? this.now.toLocaleTimeString([], { timeZone, timeStyle: 'short' });
    this.times.set(timeZone, time);
    return time;
  }
}

export default angular.module('examples.tree.zones', [joinery]).controller('ZonesController', ZonesController)
  .name;
