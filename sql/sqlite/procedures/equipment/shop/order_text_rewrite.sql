UPDATE shop_order SET delivery = @content WHERE @place = 'delivery' AND id = @id;
