mod calendar; mod charging; mod formats; mod statement; mod values;
mod access; mod designer; mod network; mod offers; mod reference; mod second_comers;
