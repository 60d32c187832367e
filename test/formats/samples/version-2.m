%%
s = slider(0, 1);
t = slider(0, 4)
%controls v2 [{"kind":"slider","within":"","name":"s","code":"slider(0,1)","values":[]},{"kind":"slider","within":"","name":"t","code":"slider(0,4)","values":[3]},{"kind":"input","within":"","name":"answer","code":"input('Next?')","values":["\"yes\"\n",null,"[1 2]"]},{"kind":"drag","within":"","name":"A","code":"drag(eye(2))","values":[[[1,0.5],[0,-2]]]},{"kind":"toggle","within":"","name":"on","code":"toggle(false)","values":[true]}]
