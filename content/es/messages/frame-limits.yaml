noTab: No se pudo abrir una pestaña nueva. El sandbox de este marco debe incluir allow-popups, y el navegador debe permitir las ventanas emergentes. La dirección es {address}
noDownload: Si no se guardó ningún archivo, el sandbox de este marco debe incluir allow-downloads.
noPrinting: Si no empezó la impresión, el sandbox de este marco debe incluir allow-modals.
