import { joinery, register } from '../../core';
import '../../compose/slots';
import { Carousel } from './carousel';
import { Slide } from './slide';

export default register(joinery, Carousel, Slide).name;
export type { Carousel, Slide };
