import { defineKinds } from '../../platform/messages/records.ts';

export const shopKinds = defineKinds({
  'order-ended': '{actor} cancelled the order by finishing the ticket',
  'order-cancelled': '{actor} cancelled order {id}',
  'order-handed': '{actor} handed out {product}',
  'order-handed-asset': '{actor} handed out {product} ({tag})',
  'product-added': 'Added the product “{name}”',
  'product-changed': 'Changed the product “{name}”',
  'product-deleted': 'Deleted the product “{name}”',
  'product-name': 'Name',
  'product-price': 'Price',
  'product-approval': 'Approval',
  'product-approver': 'Approver',
  'shop-settings-changed': 'Changed how orders are approved',
  'shop-threshold': 'Approval above',
  'shop-fallback': 'Fallback',
});
