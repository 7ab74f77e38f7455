UPDATE person
SET street = @street, postcode = @postcode, city = @city, country = @country,
  time_zone = @timeZone, muted = @muted
WHERE id = @id;
