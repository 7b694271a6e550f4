import { exposeOperator } from './shell/operator/bridge.ts';
import { exposeWall } from './shell/wall/bridge.ts';

if (location.pathname === '/operator.html') exposeOperator();
else exposeWall();
