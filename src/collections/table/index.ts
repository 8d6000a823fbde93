import { joinery, register } from '../../core';
import '../../compose/slots';
import { Column } from './column';
import { Table } from './table';

export default register(joinery, Column, Table).name;
export type { Column, Table };
export type { TableQuery } from './server-rows';
