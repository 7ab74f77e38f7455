/** What goes wrong at the demo company. `{n}` becomes four digits. */
export interface Story {
  category: string;
  subjects: string[];
  description: string;
  question: string;
  answer: string;
  note: string;
  fix: string;
}

export const STORIES: Story[] = [
  {
    category: 'Network',
    subjects: [
      'VPN drops every few minutes',
      'VPN disconnects during calls',
      'Can’t stay connected from home',
    ],
    description:
      'Since this morning the VPN connects, works for about five minutes and then drops. ' +
      'My home Wi-Fi is fine for everything else.\n\nThe laptop is PC-{n}.',
    question: 'Does it also happen on your phone’s hotspot?',
    answer: 'On the hotspot it has stayed up for an hour.',
    note: 'The gateway log shows fragmented UDP from this client. Probably the home router.',
    fix:
      'I moved your VPN profile to TCP, which your router handles better. Reconnect once ' +
      'and it will stay up.',
  },
  {
    category: 'Accounts and access',
    subjects: [
      'Locked out after changing my password',
      'Account keeps locking',
      'Password no longer accepted',
    ],
    description: 'I changed my password yesterday, and now my account locks about once an hour.',
    question: 'Is work mail set up on a phone or tablet as well?',
    answer: 'Yes, on an old tablet that I had forgotten about.',
    note: 'Lockouts all come from the mail gateway, none from the laptop.',
    fix:
      'Your account is unlocked. The tablet was still trying the old password; enter the ' +
      'new one there and it won’t recur.',
  },
  {
    category: 'Hardware',
    subjects: [
      'Second monitor stays black on the dock',
      'Dock doesn’t detect my screens',
      'Monitor flickers when docked',
    ],
    description:
      'The left monitor says “No signal” when I dock PC-{n}. It works when I plug it ' +
      'straight into the laptop.',
    question:
      'Could you swap the two cables at the back of the dock and tell me which screen is ' +
      'black then?',
    answer: 'Still the left one.',
    note: 'This batch of docks has old firmware. Three more on the same floor.',
    fix: 'I updated the dock’s firmware and both screens come up now.',
  },
  {
    category: 'Software',
    subjects: [
      'Update fails with 0x80070005',
      'Windows update won’t install',
      'Access denied while updating',
    ],
    description:
      'The monthly update stops at 61% and rolls back. The message is:\n\n    Install error ' +
      '- 0x80070005\n\nI have restarted twice.',
    question: 'May I connect to your PC for ten minutes this afternoon?',
    answer: 'Any time after two is fine.',
    note: 'Permissions on the update cache were changed by the old backup agent.',
    fix: 'I reset the update cache, and the update has installed.',
  },
  {
    category: 'Accounts and access',
    subjects: [
      'Access to the finance share',
      'Need the quarterly reports folder',
      'Permission denied on shared drive',
    ],
    description:
      'I have moved teams and need to open \\\\files\\finance\\reports. At the moment I get ' +
      '“You do not have permission”.',
    question: 'Do you need to change files there, or only read them?',
    answer: 'Reading is enough.',
    note: 'The folder’s owner agreed by phone.',
    fix: 'You are in the readers’ group now. Sign out and in again to pick it up.',
  },
  {
    category: 'Hardware',
    subjects: [
      'Printer on the second floor jams',
      'Printer shows a paper jam, but there is none',
      'Can’t print double-sided',
    ],
    description:
      'The big printer by the kitchen stops with “Jam in area B” on every double-sided ' +
      'job. I can’t find any paper in it.',
    question: 'Does single-sided printing work?',
    answer: 'Yes, that works.',
    note: 'The duplex roller is worn. We have a spare in the store room.',
    fix: 'I replaced the roller and printed fifty pages without a jam.',
  },
  {
    category: 'Software',
    subjects: [
      'Outlook search finds nothing',
      'Outlook is slow to open',
      'Old mail missing from search',
    ],
    description:
      'Searching in Outlook only finds mail from the last week. In the browser I can find ' +
      'everything.',
    question: 'Roughly how large is your mailbox? It is shown under File, Info.',
    answer: 'It says 38 GB.',
    note: 'The search index is stuck at 12,000 items.',
    fix: 'I rebuilt the search index. Leave Outlook open over lunch and older mail will be back.',
  },
  {
    category: 'Network',
    subjects: [
      'No Wi-Fi in the large meeting room',
      'Guest Wi-Fi doesn’t show its sign-in page',
      'Wi-Fi is very slow upstairs',
    ],
    description:
      'We have visitors in the large meeting room, and nobody can load anything on the Wi-Fi.',
    question: 'Is the light on the white box on the ceiling blue or orange?',
    answer: 'It is blinking orange.',
    note: 'The access point lost its uplink after the switch was patched.',
    fix: 'The access point is back online. Thank you for telling us so quickly.',
  },
  {
    category: 'General',
    subjects: [
      'New starter on Monday',
      'Laptop and accounts for a new colleague',
      'Set-up for our intern',
    ],
    description:
      'A new colleague joins my team on Monday. They need a laptop, a mail address and the ' +
      'same access as the rest of us.',
    question: 'Will they work in the office or from home in the first week?',
    answer: 'In the office, at the desk next to mine.',
    note: 'PC-{n} is imaged and in the store room.',
    fix: 'The laptop is at their desk, and their first password will come from you in person.',
  },
  {
    category: 'General',
    subjects: [
      'Is this mail genuine?',
      'Suspicious mail about an invoice',
      'I clicked a strange link',
    ],
    description:
      'I got a mail from accounts@invoices.example that asks me to confirm my password. It ' +
      'looks odd.',
    question: 'Did you type anything on the page that it opened?',
    answer: 'No, I closed it straight away.',
    note: 'Eleven others received it. The sender is blocked.',
    fix: 'It was phishing, and we have removed it from every mailbox. You did the right thing.',
  },
  {
    category: 'Payroll',
    subjects: [
      'Payslip for last month is missing',
      'Payroll export stops halfway',
      'Overtime is not on the payroll report',
    ],
    description: 'The payroll portal shows every month except the last. Colleagues can see theirs.',
    question: 'Did your cost centre change recently?',
    answer: 'Yes, on the first of the month.',
    note: 'The nightly import skipped everyone whose cost centre changed.',
    fix: 'The import has been run again and your record is complete.',
  },
  {
    category: 'Stock system',
    subjects: [
      'Scanner can’t book goods in',
      'Stock count differs from the report',
      'Labels print without a barcode',
    ],
    description:
      'Booking in delivery {n} fails with “Location is locked”. The pallets are standing ' +
      'in the yard.',
    question: 'Is it one storage location, or all of them?',
    answer: 'Only aisle 14.',
    note: 'A stock count on aisle 14 was never closed.',
    fix: 'I closed the old stock count, so aisle 14 takes bookings again.',
  },
];
