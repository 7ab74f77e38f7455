SELECT stamp FROM setup;
