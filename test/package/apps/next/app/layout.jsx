import 'flatphone/fonts.css';
import 'flatphone/theme.css';

export const metadata = { title: 'flatphone', icons: { icon: 'data:,' } };

export default function Layout({ children }) {
  return (
    <html lang="en" data-phone-theme="dark">
      <body>{children}</body>
    </html>
  );
}
