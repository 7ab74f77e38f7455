UPDATE person SET outside = @outside WHERE id = @id AND source = 'contact';
