<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>dir</format>
    <format>zip</format>
  </formats>
  <baseDirectory>vitrine</baseDirectory>
  <files>
    <file><source>target/vitrine.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>src/distribution/vitrine</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/distribution/vitrine.bat</source><outputDirectory>bin</outputDirectory><lineEnding>dos</lineEnding></file>
    <file><source>../LICENSE</source></file>
  </files>
</assembly>
