UPDATE setup SET stamp = @stamp;
