SELECT topic, stamp FROM setup_topic;
