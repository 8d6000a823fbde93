import angular from 'angular';
import joinery from 'ng-joinery';

const KILNS = ['North', 'South', 'Yard'];

function reading(id: number): object {
  return { id, kiln: KILNS[id % KILNS.length], moisture: (60 + ((id * 37) % 120)) / 10 };
}

class ReadingsController {
  readings = Array.from({ length: 200_000 }, (_, index) => reading(index + 1));
  sort = '-id';

  addReading(): void {
    this.readings.push(reading(this.readings.length + 1));
  }
}

export default angular
  .module('examples.table.immutable', [joinery])
  .controller('ReadingsController', ReadingsController).name;
