<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the scripts beside the jar in target, with a mode that does not depend on the checkout's. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>scripts</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/launcher/resolvent</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/launcher/resolvent.cmd</source>
    </file>
  </files>
</assembly>
