// Functions of MATLAB and Octave that the library does not have. Their names are no misspellings of those that it has.

const NAMES = [
  // Linear algebra and equations
  `besselh betaincinv betaln bicgstabl bitset care ccolamd cdf2rdf chol2inv choldelete cholinsert commutation_matrix
  cplxpair csymamd dare dissect dlyap duplication_matrix equilibrate expmv gammaincinv hermiteForm housh icare idare
  isdefinite krylov luupdate mgorth minpoly normest1 ordqz pageeig pageinv pagelsqminnorm pagemldivide pagemrdivide
  pagenorm pagepinv pagesvd qmr qzhess smithForm spaugment spparms svdappend svdsketch symbfact symmlq tensorprod
  tfqmr vech`,
  // Special functions and numbers
  `acotd acscd allfinite anynan asecd bernoulli bincoeff chebyshevT chebyshevU clip coshint cosint dawson dilog dirac
  divisors ei ellipj ellipticE ellipticF ellipticK erfi euler fibonacci fresnelc fresnels harmonic heaviside
  hermiteH hex2num hypergeom isapprox isuniform jacobiP kroneckerDelta laguerreL lambertw legendreP logint nextprime
  polylog powermod prevprime realpow signbit sinhint sinint swapbytes zeta`,
  // Arrays, text and code
  `addtodate calendar combinations convn copyfile datastore dbstack eomday eraseBetween extract functions gather
  genvarname gpuArray gunzip gzip inputname isargout iskeyword ismembertol ismethod isobject issortedrows isstrprop
  jsondecode jsonencode license localfunctions lookfor matfile memmapfile memoize memory movefile namedargs2cell
  namelengthmax native2unicode nthargout padarray paddata parpool pattern publish readlines readstruct
  regexptranslate replaceBetween rmdir rotdim shiftdim strjust strread subsasgn subsref substruct tall tar tempname
  textread timer topkrows trimdata types unicode2native uniquetol untar unzip ver verLessThan writecell writelines
  writestruct xmlread zip`,
  // Interpolation, geometry and calculus
  `alphaShape boundary bvp4c bvp5c bvpinit convhulln csape csapi csaps curl dde23 ddesd decic del2 delaunay delaunayn
  delaunayTriangulation detrend divergence dsearchn eul2rotm filloutliers fnder fnint fnplt fnval griddata griddatan
  griddedInterpolant interp3 interpn ischange islocalmax islocalmin isoutlier laplacian movmad movprod ode15i
  padecoef pdepe polyshape potential ppder ppint quaternion rectint rmoutliers rotm2eul rotx roty rotz
  scatteredInterpolant smooth smoothdata spap2 spapi triangulation tsearchn voronoi voronoin`,
  // Graphs
  `addedge addnode adjacency bfsearch bucky centrality conncomp degree dfsearch digraph distances etreeplot graph
  incidence indegree maxflow minspantree neighbors numedges numnodes outdegree rmedge rmnode shortestpath
  shortestpathtree subgraph toposort treelayout treeplot`,
  // Optimization
  `coneprog fgoalattain fmincon fminimax fseminf ga glpk intlinprog lsqlin optimproblem optimvar particleswarm
  patternsearch pqpnonneg qp quadprog simulannealbnd sqp`,
  // Statistics
  `anova1 anova2 anovan bootci bootstrp boxchart canoncorr cdf chi2gof classify cluster clusterdata cmdscale combnk
  confusionmat crossval cvpartition datasample dendrogram ecdf factoran fit fitcknn fitcsvm fitctree fitdist fitglm
  fitgmdist fitlm fitnlm fittype geomean glmfit glmval groupfilter grouptransform grpstats harmmean histcounts2
  histfit icdf kmeans kmedoids knnsearch ksdensity kstest kurtosis lasso lhsdesign linkage mad mahal makedist mape
  mdscale mle mnrnd moment mvncdf mvnpdf nlinfit nlparci normfit normplot partialcorr pcacov pdf pdist pdist2 pivot
  plsregress polyconf predict princomp procrustes qqplot random RandStream ranksum ridge rmse robustfit
  rotatefactors rowfun signrank silhouette skewness squareform stepwiselm tabulate tiedrank trimmean tsne ttest
  ttest2 vartest ztest`,
  // Signals and control
  `acker audioplayer audioread audiowrite balreal bandpass bartlett bode butter c2d cconv cheby1 cheby2 chirp convmtx
  cpsd ctrb czt d2c damp db db2mag dcgain decimate designfilt dftmtx dlqr downsample dst dwt dwt2 ellip envelope
  feedback fftfilt filtfilt findpeaks fir1 fir2 firpm freqs freqz fwht gausswin goertzel gram highpass hilbert idst
  idwt idwt2 ifwht impulse impz initial kaiser kalman levinson lowpass lpc lqr lsim mag2db margin medfilt1 minreal
  nufft nyquist obsv periodogram pid place pole pow2db pwelch pzmap rectwin resample residuez rlocus sawtooth
  sgolayfilt sim spectrogram square ss ss2tf step stft tf tf2ss tf2zp upsample wavedec wavedec2 waverec waverec2
  xcorr xcov zp2tf zpk zplane`,
  // Images
  `blockproc bwlabel checkerboard col2im edge fspecial gray2ind histeq hsv2rgb im2bw im2col im2gray im2uint16
  imadjust imbinarize imcomplement imcrop imdilate imerode imfilter imfinfo imgaussfilt imhist imnoise imrotate
  imtranslate imwarp ind2gray ind2rgb iradon medfilt2 montage phantom psnr radon regionprops rgb2hsv rgb2ind
  rgb2ycbcr ssim ycbcr2rgb`,
  // Figures
  `bar3h brighten bubblechart coneplot contourc contourslice copyobj datetick feather fimplicit3 hgtransform
  histogram2 isocaps isonormals isosurface pareto pie3 polarhistogram polarscatter ribbon rose rotate slice
  stackedplot stream2 stream3 streamline streamslice surfnorm tetramesh uicontrol uifigure uigetfile uimenu uipanel
  uiputfile uitable VideoReader VideoWriter waitforbuttonpress writeVideo`,
  // Distributions
  ...'beta bino chi2 exp f gam geo hyge logn nbin poiss t unid unif wbl'
    .split(' ')
    .flatMap((family) => ['pdf', 'cdf', 'inv', 'rnd', 'fit', 'stat'].map((use) => family + use))
    .filter((name) => name !== 'unifrnd'),
];

/** Those whose work another function does here. */
const REPLACED: readonly (readonly [names: string, instead: string])[] = [
  ['fmincon quadprog lsqlin', 'linprog takes linear constraints, lsqnonlin takes bounds, and fminunc takes none.'],
  ['griddedInterpolant', 'Use interp1 or interp2.'],
  ['qmr tfqmr symmlq bicgstabl', 'Use minres, gmres or bicgstab.'],
  ['chol2inv', 'Use inv.'],
  ['vpasolve', 'Use solve, or fzero(matlabFunction(f), guess).'],
  ['str2sym', "Use sym, as in sym('x^2 + 1')."],
  ['rotx roty rotz', 'Use makehgtform.'],
  ['fitlm fit', 'Use regress, polyfit or lsqcurvefit.'],
  ['princomp pcacov', 'Use pca or eig.'],
  ['graph digraph', 'Keep a graph as its sparse adjacency matrix.'],
  [
    'grpstats tabulate pivot grouptransform groupfilter rowfun',
    'Use groupsummary, groupcounts, unstack or splitapply.',
  ],
];

/** Each name, with what serves instead, or else with empty text. */
export const LACKING: ReadonlyMap<string, string> = new Map(
  [...NAMES.map((names) => [names, '']), ...REPLACED].flatMap(([names, instead]) =>
    names.split(/\s+/).map((name) => [name, instead] as const),
  ),
);
