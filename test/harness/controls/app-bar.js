// Markup and actions for the tests of the page and its bar.
import { click } from '../index.js';

export const MORE = 'phone-app-bar >>> [part=more]';
export const MENU = '<button slot=menu id=settings>settings</button><a slot=menu id=about href="#about">about</a>';

export const button = (label, attributes = '') =>
  `<phone-app-bar-button id=${label} label=${label} icon=/art/icons/mail.svg ${attributes}></phone-app-bar-button>`;

export const buttons = (labels) => [...labels].map((label) => button(label)).join('');

export const screen = (items = buttons('ab') + MENU, { bar = '', content = '<p>text</p>' } = {}) =>
  `<phone-page app-name=mail heading=inbox>${content}<phone-app-bar id=bar slot=bar ${bar}>${items}</phone-app-bar></phone-page>`;

export const openMenu = (page) => click(page, MORE);

export const isOpen = (page) => page.$eval('phone-app-bar', (bar) => bar.open);
