import angular from 'angular';
import joinery, { type Bindings, Directive, register, type Requires } from 'ng-joinery';

class ToggleButton extends Directive {
  static readonly selector = '[toggle-button]';
  static readonly hostDirectives = {
    'ng-click': '$host.pressed = !$host.pressed',
    'ng-class': '{primary: $host.pressed}',
    'aria-pressed': '{{$host.pressed}}',
  };

  pressed = false;
}

class FollowButton extends Directive {
  static readonly selector = '[follow-button]';
  static readonly bindings = { name: '@followButton' } satisfies Bindings<FollowButton>;
  static readonly require = { toggle: 'toggleButton' } satisfies Requires<FollowButton>;
  static readonly hostDirectives = { 'toggle-button': '', 'ng-bind': '$host.text' };

  name!: string;
  readonly toggle!: ToggleButton;

  get text(): string {
    return `Follow ${this.name} (${this.toggle.pressed ? 13 : 12})`;
  }
}

export default register(angular.module('examples.forward.host', [joinery]), ToggleButton, FollowButton).name;
