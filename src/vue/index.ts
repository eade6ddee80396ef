export { usePhonePage, type PhonePageContext } from './page';
export { PhoneRouterView } from './router-view';
