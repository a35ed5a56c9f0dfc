<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dbrr">
    <comment>DBRR Explorer design</comment>
    <sub-class-of type="application/json"/>
    <icon name="dbrr-explorer"/>
    <glob pattern="*.dbrr"/>
  </mime-type>
</mime-info>
