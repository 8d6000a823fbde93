import dateparser from './dateparser';
import datepicker from './datepicker';
import datepickerPopup from './datepicker-popup';
import isClass from './is-class';
import timepicker from './timepicker';

export const dateComponents = [dateparser, isClass, datepicker, datepickerPopup, timepicker];
