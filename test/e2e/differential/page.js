// Runs in the browser: the application of each scenario, and what is compared between the two libraries.
angular.module('app', ['ui.bootstrap']).run([
  '$rootScope',
  '$uibModal',
  ($rootScope, $uibModal) => {
    const vm = (window.vm = $rootScope.vm = {});
    $rootScope.open = (options) =>
      void $uibModal.open(options).result.then(
        (value) => (vm.closed = value),
        (reason) => (vm.dismissed = reason),
      );
  },
]);

const FOR_SCREEN_READERS = '.sr-only, .uib-btn-control';

window.observe = () => {
  const shown = [...document.body.querySelectorAll('*')].filter(
    (element) => element.checkVisibility() && !element.closest(FOR_SCREEN_READERS),
  );
  const depthOf = (element) => (element === document.body ? 0 : 1 + depthOf(element.parentElement));
  const classesOf = (element) => [...element.classList].filter((name) => !name.startsWith('ng-')).sort();
  const ownText = (element) =>
    [...element.childNodes]
      .map((node) => (node instanceof Text ? node.data : ''))
      .join('')
      .trim();
  return {
    model: JSON.parse(JSON.stringify(window.vm)),
    text: shown
      .map((element) => (element.matches('input') ? element.value : ownText(element)))
      .filter(Boolean),
    markup: [document.body, ...shown].map(
      (element) => ' '.repeat(depthOf(element)) + [element.localName, ...classesOf(element)].join('.'),
    ),
  };
};

/** The share of pixels that differ between two PNG files of one size. */
window.compareImages = async (...files) => {
  const [one, other] = await Promise.all(
    files.map(async (base64) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    }),
  );
  return one.filter((pixel, index) => pixel !== other[index]).length / one.length;
};
