import angular from 'angular';
import joinery from 'ng-joinery';

class BookingController {
  fields = [
    {
      key: 'course',
      type: 'combobox',
      label: 'Course',
      placeholder: 'Search the courses',
      options: ['Bowl turning', 'Chair making', 'Dovetails', 'French polishing', 'Sharpening', 'Veneering'],
      required: true,
    },
    { key: 'day', type: 'datepicker', label: 'First day', min: '2027-01-04' },
    { key: 'interests', type: 'tags', label: 'Interests', hint: 'Press Enter after each.' },
    { key: 'hires', type: 'switch', label: 'Hire tools' },
    {
      key: 'tools',
      type: 'multicombobox',
      label: 'Tools',
      options: ['Chisels', 'Mallet', 'Plane', 'Saw'],
      shown: { field: 'hires' },
    },
  ];
  booking = { day: '2027-03-01', interests: ['Oak'] };
}

export default angular
  .module('examples.form.booking', [joinery])
  .controller('BookingController', BookingController).name;
