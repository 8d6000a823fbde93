import angular from 'angular';
import joinery from 'ng-joinery';

class ParcelsController {
  city = 'Cork';

  async fetch(city: string, signal: AbortSignal): Promise<unknown> {
    const response = await fetch(`/api/parcels?limit=3&search=${encodeURIComponent(city)}`, { signal });
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }
}

export default angular
  .module('examples.await.parcels', [joinery])
  .controller('ParcelsController', ParcelsController).name;
