import { user } from '../support';
import { renderUib } from './fixtures';

describe('uib-rating', () => {
  it('takes a clicked star, and clears on a second click', async () => {
    const view = renderUib(`<span uib-rating ng-model="stars"></span>`, { stars: 1 });

    await user.click(view.findAll('i')[2]);
    expect(view.scope.stars).toBe(3);
    expect(view.findAll('.glyphicon-star').length).toBe(3);

    await user.click(view.findAll('i')[2]);
    expect(view.scope.stars).toBe(0);
  });

  it('has the keys of a slider, starting from an empty model', async () => {
    const view = renderUib(`<span uib-rating ng-model="stars"></span>`);

    await user.press('Tab', 'ArrowLeft');
    expect(view.scope.stars).toBeUndefined();
    await user.press('ArrowRight');
    expect(view.scope.stars).toBe(1);
    await user.press('End', 'End', 'ArrowUp');
    expect(view.scope.stars).toBe(5);
    expect(view.find('[role=slider]').ariaValueText).toBe('five');
  });

  it('shows a read-only average rounded, and leaves it unchanged', async () => {
    const view = renderUib(`<span uib-rating ng-model="stars" read-only="true"></span>`, { stars: 3.6 });

    await user.press('Tab', 'Home');

    expect(view.scope.stars).toBe(3.6);
    expect(view.findAll('[aria-readonly=true] .glyphicon-star').length).toBe(4);
  });

  it('gives its label to the slider', () => {
    const view = renderUib(`<span uib-rating ng-model="stars" aria-label="{{name}}"></span>`, {
      name: 'Food',
    });

    view.set({ name: 'Service' });

    expect(view.findAll('[aria-label=Service]')).toEqual([view.find('[role=slider]')]);
  });
});
