import { alarm } from '../screens/alarm.js';
import { downloads } from '../screens/downloads.js';
import { exported } from '../screens/export.js';
import { mail } from '../screens/mail.js';
import { message } from '../screens/message.js';
import { notFound } from '../screens/not-found.js';
import { people } from '../screens/people.js';
import { person } from '../screens/person.js';
import { photo } from '../screens/photo.js';
import { photos } from '../screens/photos.js';
import { settings } from '../screens/settings.js';
import { start } from '../screens/start.js';
import { keepAlarm } from './alarm-clock.js';
import { links } from './links.js';
import { keepTheme } from './theme.js';

const screens = { start, mail, message, people, person, photos, photo, alarm, settings, downloads, exported };

/** A screen is a function of its address's fields. It gives nothing if they name no message, person or photo. */
const routes = Object.entries(links).map(([name, link]) => [
  link.href(),
  ({ url, signal }) => {
    const fields = link.parse(url);
    return (fields && screens[name](fields, signal)) ?? notFound();
  },
]);

keepTheme();
keepAlarm();
document.querySelector('phone-frame').routes = { ...Object.fromEntries(routes), '*': notFound };
