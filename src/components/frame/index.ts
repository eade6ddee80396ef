export type { NavigateDetail, NavigateOptions, Route, RouteContext, RouteErrorDetail, Routes } from './types';
